from django.urls import path

from catalog.api import views

urlpatterns = [
    path("bearings/", views.BearingList.as_view(), name="api-bearings"),
    path("bearings/export.csv", views.BearingExport.as_view(), name="api-bearings-csv"),
    path("bearings/<slug:id>/", views.BearingDetail.as_view(), name="api-bearing"),
]
