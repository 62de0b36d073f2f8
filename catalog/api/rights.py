from typing import Any

from rest_framework.permissions import SAFE_METHODS, BasePermission
from rest_framework.request import Request
from rest_framework.settings import api_settings


class KeepersWrite(BasePermission):
    """Writing takes a member of staff with the permission that the view's `rights` names."""

    message = "This needs a member of staff with the right to edit the catalog."

    def has_permission(self, request: Request, view: Any) -> bool:
        if request.method in SAFE_METHODS or request.method not in view.allowed_methods:
            return True
        user: Any = request.user
        return bool(user.is_staff and user.has_perm(view.rights[request.method]))


WRITING_PERMISSIONS: list[Any] = [*api_settings.DEFAULT_PERMISSION_CLASSES, KeepersWrite]
