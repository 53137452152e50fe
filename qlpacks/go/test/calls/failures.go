package calls

import (
	"errors"
	"fmt"
)

type missing struct{ page, code string }

func (e *missing) Error() string { return "no page " + e.page }

type quiet struct{ page string }

func (e quiet) Error() string { return "failed" }

func plain(s string) error             { return errors.New(s) }
func load(s string) (string, error)    { return "", &missing{page: s, code: "404"} }
func hush(s string) error              { return quiet{page: s} }
func wrapped(s string) error {
	if _, err := load(s); err != nil {
		return fmt.Errorf("loading: %w", err)
	}
	return nil
}

func errorValues() {
	sink(plain(source()).Error()) // $ taint
	sink(plain("fixed").Error())
	text, err := load(source())
	sink(text)
	sink(err.Error()) // $ taint
	sink(hush(source()).Error())
	sink(wrapped(source()).Error()) // $ taint
	var target *missing
	if errors.As(wrapped(source()), &target) {
		sink(target.page) // $ value
	}
}

func fail(s string) { panic(s) }

func recovered() {
	defer func() {
		if r := recover(); r != nil {
			sink(r) // $ value
		}
	}()
	fail(source())
}

func report() { sink(recover()) } // $ value

func recoveredByName() {
	defer report()
	fail(source())
}

func recoveredEarlier() {
	defer func() { sink(recover()) }()
	recovered()
}
