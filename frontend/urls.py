from django.urls import path

from frontend.views.bearing import bearing_page
from frontend.views.catalog import catalog_page
from frontend.views.select import select_page

urlpatterns = [
    path("", select_page, name="select"),
    path("catalog/", catalog_page, name="catalog"),
    path("bearings/own/", bearing_page, name="own-bearing"),
    path("bearings/<slug:id>/", bearing_page, name="bearing"),
]
