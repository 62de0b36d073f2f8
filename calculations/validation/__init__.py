"""Published examples beside our figures. `bearingbench validate` prints them."""
