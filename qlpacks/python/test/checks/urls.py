from urllib.parse import urljoin, urlparse

import requests
from flask import redirect, request

HOSTS = ["api.example.com", "cdn.example.com"]


def is_safe_url(target):
    return not target.startswith("http")


def stays_here(target):
    here = urlparse(request.host_url)
    there = urlparse(urljoin(request.host_url, target))
    return there.scheme in ("http", "https") and here.netloc == there.netloc


def is_valid_url(url):
    parts = urlparse(url)
    return parts.scheme == "https" and bool(parts.netloc)


def redirects():
    target = request.args["next"]
    if is_safe_url(target):
        redirect(target)  # $ alert=redirect
    if stays_here(target):
        redirect(target)
    if target.startswith("/"):
        redirect(target)  # $ alert=redirect
    if target.startswith("/") and not target.startswith("//"):
        redirect(target)


def fetches():
    url = request.args["url"]
    if is_valid_url(url):
        requests.get(url)  # $ alert=request
    if urlparse(url).hostname in HOSTS:
        requests.get(url)
    if url.startswith("https://api.example.com"):
        requests.get(url)  # $ alert=request
    if url.startswith("https://api.example.com/"):
        requests.get(url)
    if urlparse(url).hostname.endswith("example.com"):
        requests.get(url)  # $ alert=request
    if urlparse(url).hostname.endswith(".example.com"):
        requests.get(url)
