"""Reading designations, and finding the bearings that they name or resemble."""
