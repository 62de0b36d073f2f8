from django.urls import path

from calculations.api import views

urlpatterns = [
    path("ratings/", views.Ratings.as_view(), name="api-ratings"),
    path("selections/", views.Selections.as_view(), name="api-selections"),
]
