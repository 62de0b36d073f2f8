from django.urls import path

from frontend.views.duty import duty_page

urlpatterns = [path("duty/", duty_page, name="duty")]
