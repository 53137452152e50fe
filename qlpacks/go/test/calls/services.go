package calls

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"sort"
	"strings"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"
)

type client struct{ host, token string }
type option func(*client)

func withHost(host string) option { return func(c *client) { c.host = host } }

func newClient(options ...option) *client {
	c := &client{}
	for _, o := range options {
		o(c)
	}
	return c
}

func functionalOptions() {
	c := newClient(withHost(source()))
	sink(c.host) // $ value
	sink(c.token)
}

func mapped[T, U any](items []T, f func(T) U) []U {
	var out []U
	for _, item := range items {
		out = append(out, f(item))
	}
	return out
}

func inTransaction(work func(tx string) error) error { return work("tx") }

func generics() {
	sink(mapped([]string{source()}, func(s string) string { return s })[0]) // $ value
	sink(mapped([]string{source()}, func(s string) string { return "a" })[0])
	var found string
	inTransaction(func(tx string) error { found = source(); return nil })
	sink(found) // $ value
	names := []string{source()}
	sort.Slice(names, func(i, j int) bool { sink(names[i]); return true }) // $ value
}

func lines(yield func(string) bool) { yield(source()) }
func each(s string) func(func(string) bool) {
	return func(yield func(string) bool) { yield(s) }
}

func iterators() {
	for line := range lines {
		sink(line) // $ value
	}
	for line := range each(source()) {
		sink(line) // $ value
	}
}

type driver interface{ Open(string) }
type postgres struct{}

func (postgres) Open(s string) { sink(s) } // $ value

var drivers = map[string]driver{}

func register(name string, d driver) { drivers[name] = d }
func init()                          { register("pg", postgres{}) }
func connect(name string)            { drivers[name].Open(source()) }

type printer struct{ prefix string }

func (p printer) print(s string) { sink(s) } // $ value

var hook = func(s string) { sink(s) } // $ value

func values() {
	f := printer.print
	f(printer{}, source())
	hook(source())
	defer func(s string) { sink(s) }(source()) // $ value
}

type bus struct {
	mu   sync.Mutex
	subs map[string][]func(string)
}

func (b *bus) on(topic string, f func(string)) { b.subs[topic] = append(b.subs[topic], f) }
func (b *bus) emit(topic, s string) {
	for _, f := range b.subs[topic] {
		go f(s)
	}
}

func events(b *bus) {
	b.on("saved", func(s string) { sink(s) }) // $ value
	b.emit("saved", source())
}

type call struct {
	text  string
	reply chan string
}

var calls = make(chan call)
var tasks = make(chan func())

func serveCalls() {
	for c := range calls {
		c.reply <- c.text
	}
}

func produce(s string) <-chan string {
	out := make(chan string)
	go func() { defer close(out); out <- s }()
	return out
}

func concurrency(ctx context.Context) {
	reply := make(chan string)
	calls <- call{text: source(), reply: reply}
	sink(<-reply) // $ value
	v, ok := <-produce(source())
	if ok {
		sink(v) // $ value
	}
	s := source()
	tasks <- func() { sink(s) } // $ value
	var result string
	g, _ := errgroup.WithContext(ctx)
	g.Go(func() error { result = s; return nil })
	g.Wait()
	sink(result) // $ value
	time.AfterFunc(time.Second, func() { sink(s) }) // $ value
	var failing errgroup.Group
	failing.Go(func() error { return errors.New(s) })
	sink(failing.Wait().Error()) // $ taint
}

type queue struct{ jobs chan string }

func (q *queue) push() { q.jobs <- source() }
func (q *queue) work() { sink(<-q.jobs) } // $ value

type apiError struct {
	Status int
	Detail string
	cause  error
}

func (e *apiError) Error() string { return "api error" }
func (e *apiError) Unwrap() error { return e.cause }

func lookup(id string) (err error) {
	defer func() {
		if err != nil {
			err = fmt.Errorf("lookup %s: %w", id, err)
		}
	}()
	return errors.New("fixed")
}

func guarded(s string) (err error) {
	defer func() {
		if r := recover(); r != nil {
			err = fmt.Errorf("panic: %v", r)
		}
	}()
	panic(s)
}

func detailed(s string) error { return &apiError{Detail: s} }

func moreErrors() {
	sink(lookup(source()).Error())  // $ taint
	sink(guarded(source()).Error()) // $ taint
	switch e := detailed(source()).(type) {
	case *apiError:
		sink(e.Detail) // $ value
		sink(e.Error())
	}
	if e, ok := detailed(source()).(*apiError); ok {
		sink(e.Detail) // $ value
	}
	var outer error = &apiError{cause: errors.New(source())}
	sink(errors.Unwrap(outer).Error()) // $ taint
}

type principal struct{ name, role string }
type principalKey struct{}

var traceKey = &struct{ name string }{"trace"}
var spanKey = &struct{ name string }{"span"}
var bagKey principalKey

func principalFrom(ctx context.Context) *principal {
	p, _ := ctx.Value(principalKey{}).(*principal)
	return p
}

func authenticate(ctx context.Context) context.Context {
	p := &principal{role: "user"}
	ctx = context.WithValue(ctx, principalKey{}, p)
	p.name = source()
	return context.WithValue(ctx, traceKey, source())
}

func authorised(ctx context.Context) {
	sink(principalFrom(ctx).name) // $ value
	sink(principalFrom(ctx).role)
	sink(ctx.Value(traceKey)) // $ value
	sink(ctx.Value(spanKey))
}

type config struct {
	db   struct{ name string }
	list [2]string
}

func moreMemory(c config, m map[string]track) {
	c.db.name = source()
	c.db.name = "fixed"
	sink(c.db.name)
	var s string
	p := &s
	*p = source()
	sink(s) // $ value
	t := m["a"]
	t.path = source()
	sink(m["a"].path)
	x, y := source(), "fixed"
	x, y = y, x
	sink(x)
	sink(y) // $ value
}

type playlist struct{ first track }

func stored(a, b track, c *track, p *playlist, all []*track) {
	list := []track{a}
	a.path = source()
	sink(list[0].path)
	p.first = b
	b.path = source()
	sink(p.first.path)
	all[0] = c
	c.path = source()
	sink(all[0].path) // $ value
}

var upper = strings.ToUpper

func renamed() {
	lower := strings.ToLower
	sink(lower(source())) // $ taint
	sink(upper(source())) // $ taint
}

type decorated struct{ driver }
type mysql struct{}

func (mysql) Open(s string) { sink(s) } // $ value
func embedded()             { decorated{mysql{}}.Open(source()) }

type verb struct{ run func(string) }

var manyVerbs = []verb{
	{run: func(s string) {}}, {run: func(s string) {}}, {run: func(s string) {}}, {run: func(s string) {}},
	{run: func(s string) {}}, {run: func(s string) {}}, {run: func(s string) {}}, {run: func(s string) {}},
	{run: func(s string) { sink(s) }}, // $ value
}

func obey(index int) { manyVerbs[index].run(source()) }

func first[T any](items []T) T { return items[0] }

type scratch struct {
	*os.File
	path string
}

func files(f *os.File, s scratch) {
	sink(first[track]([]track{{path: source()}}).path) // $ value
	io.WriteString(f, source())
	sink(f.Name())
	io.WriteString(s, source())
	sink(s.path)
}
