//go:build !tracing

package main

const tracing = false
