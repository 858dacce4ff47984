"""Superset for one person on one machine. serve.py gives it its folder and its secret key."""

LOG_LEVEL = "ERROR"
# Each build replaces the warehouse, so no answer is kept.
DATA_CACHE_CONFIG = {"CACHE_TYPE": "NullCache", "CACHE_NO_NULL_WARNING": True}
RATELIMIT_STORAGE_URI = "memory://"
# Superset's own policy lets its pages fetch a tracking pixel and fonts. This one allows no other host.
TALISMAN_CONFIG = {
    "content_security_policy": {
        "default-src": ["'self'"],
        "base-uri": ["'self'"],
        "img-src": ["'self'", "blob:", "data:"],
        "worker-src": ["'self'", "blob:"],
        "object-src": "'none'",
        "style-src": ["'self'", "'unsafe-inline'"],
        "script-src": ["'self'", "'strict-dynamic'"],
    },
    "content_security_policy_nonce_in": ["script-src"],
    "force_https": False,
    "session_cookie_secure": False,
}
