package main

import (
	"flag"
	"strings"
)

const (
	kilo = 1 << (10 * (iota + 1))
	mega
)

const debug = true

type options struct{ raw, debug bool }

func (l *Level) raise() { *l = High }

func off() bool { return false }

func settings() {
	fixed := options{debug: true, raw: false}
	Serve(source(), fixed.debug) // $ value
	Serve(source(), fixed.raw)
	Serve(source(), debug) // $ value
	Serve(source(), !debug)
	low, high := 1, 2
	if mega != kilo*1024 || off() || fixed.raw || low > high || strings.Split("a,b", ",")[1] != "b" {
		sink(source())
	}
	parsed := options{raw: false}
	flag.BoolVar(&parsed.raw, "raw", false, "")
	if parsed.raw {
		sink(source()) // $ value
	}
	level := Low
	level.raise()
	if level == High {
		sink(source()) // $ value
	}
	if tracing {
		sink(source()) // $ value
	}
	items := []string{"a", source()}
	sink(items[low-1])
	sink(items[high-1]) // $ value
	a := source()
	if !safe(a) {
		panic("no")
	}
	sink(a)
}
