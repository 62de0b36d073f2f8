from django.urls import path

from catalog.api import accessories, designations, views

urlpatterns = [
    path("bearings/", views.BearingList.as_view(), name="api-bearings"),
    path("bearings/export.csv", views.BearingExport.as_view(), name="api-bearings-csv"),
    path("bearings/<slug:id>/", views.BearingDetail.as_view(), name="api-bearing"),
    path("designations/", designations.DesignationLookup.as_view(), name="api-designations"),
    path("accessories/", accessories.AccessoryList.as_view(), name="api-accessories"),
    path("accessories/<slug:id>/", accessories.AccessoryDetail.as_view(), name="api-accessory"),
]
