apiVersion: v2
name: starloom
description: From files and operational databases to a warehouse with true history, and dashboards over it.
type: application
version: 1.1.0
appVersion: 1.1.0
