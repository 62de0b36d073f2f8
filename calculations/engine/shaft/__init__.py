"""A shaft on two bearings: from what sits on it to the bearings' loads, tilt and joint life.

x runs along the shaft from left to right, y points up, and z completes a right-handed set. What
lies across the shaft is a complex number y + iz, so one formula serves both planes.
"""
