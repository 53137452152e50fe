package calls

import "net/http"

func source() string { return "" }
func sink(value any) {}

func run(s string)  { sink(s) } // $ value
func note(s string) { sink(s) }

var commands = map[string]func(string){"run": run, "note": note}

type route struct {
	name   string
	handle func(string)
}

type server struct{ prefix string }

func (s *server) serve(path string) {
	sink(path)     // $ value
	sink(s.prefix) // $ value
}

func tables() {
	commands["run"](source())
	commands["note"]("fixed")
	s := &server{prefix: source()}
	for _, r := range []route{{"a", s.serve}} {
		r.handle(source())
	}
}

func apply(change func(string) string, s string) string { return change(s) }

func helper() {
	sink(apply(func(s string) string { return s }, source())) // $ value
	sink(apply(func(s string) string { return "fixed" }, source()))
}

type step func(string)

func (f step) Do(s string) { f(s) }

type doer interface{ Do(string) }

func logged(next doer) doer { return step(func(s string) { next.Do(s) }) }

func chain(last doer, wrappers ...func(doer) doer) doer {
	for _, wrap := range wrappers {
		last = wrap(last)
	}
	return last
}

func wrappers() {
	chain(step(func(s string) { sink(s) }), logged).Do(source()) // $ value
}

func tagged(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		r.Host = source()
		next.ServeHTTP(w, r)
	})
}

type page struct{}

func (page) ServeHTTP(w http.ResponseWriter, r *http.Request) { sink(r.Host) } // $ value
func home(w http.ResponseWriter, r *http.Request)             { sink(r.Host) } // $ value
func bare(w http.ResponseWriter, r *http.Request)             { sink(r.Host) }

func routes() {
	http.Handle("/a", tagged(http.HandlerFunc(home)))
	http.Handle("/b", tagged(page{}))
	http.HandleFunc("/c", bare)
}

type store interface{ Find(string) }
type chosen struct{}
type promoted struct{}
type outer struct{ promoted }
type unused struct{}

func (*chosen) Find(s string)  { sink(s) } // $ value
func (promoted) Find(s string) { sink(s) } // $ value
func (unused) Find(s string)   { sink(s) }

type owner struct{ store store }

func newOwner(s store) *owner { return &owner{store: s} }
func open() (store, error)    { return outer{}, nil }

func dispatch() {
	newOwner(&chosen{}).store.Find(source())
	s, _ := open()
	s.Find(source())
}

func worker(jobs <-chan string) {
	for job := range jobs {
		sink(job) // $ value
	}
}

func idler(jobs chan string) { sink(<-jobs) }

type pool struct{ jobs chan route }

func (p *pool) loop() {
	select {
	case job := <-p.jobs:
		sink(job.name) // $ value
	}
}

func channels() {
	jobs, quiet, results := make(chan string), make(chan string), make(chan string)
	go worker(jobs)
	go idler(quiet)
	jobs <- source()
	quiet <- "fixed"
	go func() { results <- source() }()
	sink(<-results) // $ value
	p := &pool{jobs: make(chan route)}
	go p.loop()
	p.jobs <- route{name: source()}
}
