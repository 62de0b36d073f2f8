"""Inside the bearing, after ISO/TS 16281: rigid rings, no centrifugal force. In N, mm and MPa."""
