//go:build !linux && cgo

package main

func elsewhere() { sink(source()) }
