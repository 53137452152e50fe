package calls

import (
	"fmt"
	"io"
	"strings"
)

type track struct {
	path string
	tags map[string]string
}

func (t track) withPath(s string) track { t.path = s; return t }
func (t *track) setPath(s string)       { t.path = s }
func (t *track) self() *track           { return t }
func (t track) tag(s string)            { t.tags["a"] = s }
func byValue(t track)                   { t.path = source() }
func byPointer(t *track)                { t.path = source() }

func order(t *track, m map[string]string) {
	sink(t.path)
	t.path = source()
	sink(t.path) // $ value
	t.path = "fixed"
	sink(t.path)
	t.setPath(source())
	sink(t.path) // $ value
	t.setPath("fixed")
	sink(t.path)
	m["a"] = source()
	sink(m["a"]) // $ value
	delete(m, "a")
	sink(m["a"])
	m["b"] = source()
	clear(m)
	sink(m["b"])
}

func copies(a, b, c track, p *track, all []track) {
	other := a
	other.path = source()
	sink(a.path)
	sink(other.path) // $ value
	before := b
	b.path = source()
	sink(before.path)
	byValue(c)
	sink(c.withPath(source()).path) // $ value
	sink(c.path)
	pointed := *p
	pointed.path = source()
	sink(p.path)
	for _, t := range all {
		sink(t.path)
		t.path = source()
	}
	sink(all[0].path)
}

func aliases(a, b, c track, p, q *track, all []track, pointers []*track) {
	same := &a
	same.path = source()
	sink(a.path) // $ value
	byPointer(&b)
	sink(b.path) // $ value
	c.tag(source())
	sink(c.tags["a"]) // $ value
	other := p
	other.path = source()
	sink(p.path) // $ value
	returned := q.self()
	returned.path = source()
	sink(q.path) // $ value
	first := &all[0]
	first.path = source()
	sink(all[0].path) // $ value
	for _, t := range pointers {
		t.path = source()
	}
	sink(pointers[0].path) // $ value
}

func made() {
	a, b := &track{}, new(track)
	c, d := a, b
	c.path, d.path = source(), source()
	sink(a.path) // $ value
	sink(b.path) // $ value
}

type spool struct{ path, last string }

func (s *spool) Write(p []byte) (int, error) {
	s.last = string(p)
	return len(p), nil
}

func writers(a, b *spool, unknown io.Writer) {
	io.Copy(a, strings.NewReader(source()))
	sink(a.path)
	sink(a.last) // $ taint
	fmt.Fprintf(b, "%s", source())
	sink(b.path)
	sink(b.last) // $ taint
	io.WriteString(unknown, source())
	sink(unknown) // $ taint
}
