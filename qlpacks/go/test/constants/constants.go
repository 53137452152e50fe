package main

import (
	"flag"
	"log"
	"os"
	"strings"
)

type Level int

const (
	Low Level = iota
	High
)

const Limit = 40
const name = "fast"

var verbose = false
var version = "dev"

func init() { flag.BoolVar(&verbose, "v", false, "") }

func values() {
	if Limit/3 != 13 || !strings.HasPrefix(name, "f") || len(name) != 4 || name[1] != 'a' {
		sink(source())
	}
	if verbose {
		sink(source()) // $ value
	}
	if version != "dev" {
		sink(source()) // $ value
	}
	var small uint8 = 200
	if small+100 < 50 {
		sink(source()) // $ value
	}
	done := false
	p := &done
	done = false
	*p = true
	if done {
		sink(source()) // $ value
	}
	level := High
	switch level {
	case Low:
		sink(source())
	case High:
		sink(source()) // $ value
	}
}

func positions(flag bool) {
	var items []string
	items = append(items, "a")
	items = append(items, source(), "c")
	sink(items[0])
	sink(items[1]) // $ value
	sink(items[len(items)-1])
	var some []string
	if flag {
		some = append(some, "a")
	}
	some = append(some, source())
	sink(some[0]) // $ value
}

func die(why string) {
	log.Println(why)
	os.Exit(1)
}

func serve() {
	for {
	}
}

func survive() {
	defer func() { recover() }()
	panic("no")
}

func endings(logger *log.Logger) {
	go serve()
	survive()
	a, b, c := source(), source(), source()
	sink(a) // $ value
	if !safe(a) {
		die("a")
	}
	sink(a)
	if !safe(b) {
		logger.Fatalf("b")
	}
	sink(b)
	if !safe(c) {
		logger.Printf("c")
	}
	sink(c) // $ value
}
