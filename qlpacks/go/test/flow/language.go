package main

import (
	"strings"

	words "example.com/shop/v2/text"
)

func source() string       { return "" }
func sink(value any)       {}
func safe(text string) bool { return true }

type Reader interface{ Read() string }

type network struct{}

func (*network) Read() string { return source() }

type Base struct{ note, id string }

func (b Base) Note() string { return b.note }

type Order struct {
	Base
	items []string
}

type Name string

func pair() (string, string) { return source(), "clean" }

func named() (text string, err error) {
	text = source()
	return
}

func same[T any](value T) T { return value }
func fill(target *string)   { *target = source() }
func show(text string)      { sink(text) } // $ value

func types(reader Reader) {
	sink(reader.Read()) // $ value
	order := &Order{Base: Base{note: source()}}
	sink(order.Note()) // $ value
	sink(order.id)
	plain := Base{"clean", source()}
	sink(plain.id) // $ value
	sink(plain.note)
	sink(Name(source())) // $ value
	switch value := any(source()).(type) {
	case string:
		sink(value) // $ value
	}
}

func functions() {
	first, second := pair()
	sink(first) // $ value
	sink(second)
	text, _ := named()
	sink(same[string](text)) // $ value
	wrapped, err := words.Wrap(text)
	sink(wrapped) // $ taint
	sink(err)
	filled := ""
	fill(&filled)
	sink(filled) // $ value
	call := show
	defer call(source())
	go func() { sink(text) }() // $ value
	if safe(text) {
		sink(text)
	}
}

func collections(known map[string]bool) {
	list := append([]string{"clean"}, source())
	for index, item := range list {
		sink(index)
		sink(item) // $ value
	}
	table := map[string]string{"a": source(), "b": "clean"}
	sink(table["a"]) // $ value
	sink(table["b"])
	if value, ok := table["a"]; ok {
		sink(strings.TrimSpace(value)[1:]) // $ taint
	}
	channel := make(chan string, 1)
	channel <- source()
	select {
	case got := <-channel:
		sink(got) // $ value
	default:
	}
}
