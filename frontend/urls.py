from django.urls import path

from frontend import duty_urls
from frontend.projects import urls as project_urls
from frontend.views.accessories import accessories_page, accessory_page
from frontend.views.bearing import bearing_page
from frontend.views.catalog import catalog_page
from frontend.views.compare import compare_page
from frontend.views.fits import fits_page
from frontend.views.mounted_units import units_page
from frontend.views.search import search_page
from frontend.views.select import select_page
from frontend.views.shaft import shaft_page
from frontend.views.studies import studies_page
from frontend.views.study import study_page, study_progress

urlpatterns = [
    *duty_urls.urlpatterns,
    *project_urls.urlpatterns,
    path("", select_page, name="select"),
    path("catalog/", catalog_page, name="catalog"),
    path("mounted-units/", units_page, name="mounted-units"),
    path("shaft/", shaft_page, name="shaft"),
    path("studies/", studies_page, name="studies"),
    path("studies/<uuid:id>/", study_page, name="study"),
    path("studies/<uuid:id>/progress/", study_progress, name="study-progress"),
    path("fits/", fits_page, name="fits"),
    path("search/", search_page, name="search"),
    path("compare/", compare_page, name="compare"),
    path("accessories/", accessories_page, name="accessories"),
    path("accessories/<slug:id>/", accessory_page, name="accessory"),
    path("bearings/own/", bearing_page, name="own-bearing"),
    path("bearings/<slug:id>/", bearing_page, name="bearing"),
]
