package checks

import (
	"database/sql"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"example.test/acme"
)

var (
	db      *sql.DB
	word    = regexp.MustCompile(`^\w+$`)
	unsafe  = regexp.MustCompile(`[^\w.]`)
	columns = map[string]bool{"name": true, "price": true}
	markup  = strings.NewReplacer("<", "&lt;", "&", "&amp;")
)

const root = "/srv/files"

type page struct {
	Order, Column, Term string
	Value               any
}

func requireWord(text string) error {
	if !word.MatchString(text) {
		return fmt.Errorf("%q is no word", text)
	}
	return nil
}

func (p *page) inspect() error {
	if err := requireWord(p.Order); err != nil {
		return err
	}
	if !columns[p.Column] {
		return errors.New("unknown column")
	}
	return nil
}

func (p *page) normalise() {
	switch p.Order {
	case "asc", "desc":
	default:
		p.Order = "asc"
	}
}

func hasOnlyLetters(text string) bool {
	for _, r := range text {
		if !unicode.IsLetter(r) {
			return false
		}
	}
	return true
}

func sanitize(text string) string { return strings.TrimSpace(text) }

func isValidName(text string) bool { return len(text) < 40 }

func locate(name string) (string, error) {
	full := filepath.Join(root, name)
	if !strings.HasPrefix(full, root+"/") {
		return "", errors.New("outside")
	}
	return full, nil
}

func helpers(w http.ResponseWriter, r *http.Request) {
	var p page
	json.NewDecoder(r.Body).Decode(&p)
	if err := p.inspect(); err != nil {
		db.Query("select " + p.Column) // $ alert=sql
		return
	}
	db.Query("select " + p.Column + " from t order by id " + p.Order)
	db.Query("select " + p.Term) // $ alert=sql
	if hasOnlyLetters(p.Term) {
		db.Query("select " + p.Term)
	}
}

func fields(w http.ResponseWriter, r *http.Request) {
	var p page
	json.NewDecoder(r.Body).Decode(&p)
	p.normalise()
	db.Query("select * from t order by id " + p.Order)
	if _, known := columns[p.Column]; known {
		db.Query("select " + p.Column)
	}
	if _, err := strconv.Atoi(p.Term); err == nil {
		db.Query("select " + p.Term)
	}
	switch value := p.Value.(type) {
	case int, float64:
		db.Query(fmt.Sprint("select ", value))
	case string:
		db.Query(fmt.Sprint("select ", value)) // $ alert=sql
	}
}

func names(w http.ResponseWriter, r *http.Request) {
	name := r.FormValue("name")
	db.Query("select " + sanitize(name))     // $ alert=sql doubt
	db.Query("select " + acme.Shorten(name)) // $ alert=sql assumption=Shorten
	db.Query("select " + acme.FindByName(name))
	db.Query("select '" + strings.ReplaceAll(name, "'", "''") + "'")
	db.Query("select '" + strings.Replace(name, "'", "''", 1) + "'") // $ alert=sql
	w.Write([]byte(markup.Replace(name)))
	if isValidName(name) {
		db.Query("select " + name) // $ alert=sql doubt
	}
}

func paths(w http.ResponseWriter, r *http.Request) {
	name := r.FormValue("name")
	if full, err := locate(name); err == nil {
		os.ReadFile(full)
	}
	os.ReadFile(filepath.Join(root, unsafe.ReplaceAllString(name, ""), "index")) // $ alert=path
	os.ReadFile(filepath.Join(root, unsafe.ReplaceAllString(name, "")))
	os.ReadFile(filepath.Join(root, strings.ReplaceAll(name, "../", ""))) // $ alert=path
	full := filepath.Join(root, name)
	if way, err := filepath.Rel(root, full); err == nil && !strings.HasPrefix(way, "..") {
		os.ReadFile(full)
	}
}

func urls(w http.ResponseWriter, r *http.Request) {
	address := r.FormValue("address")
	parsed, err := url.Parse(address)
	if err != nil {
		return
	}
	if parsed.Hostname() == "api.example.com" {
		http.Get(address)
		http.Get(parsed.String())
	}
	if parsed.Scheme == "https" {
		http.Get(address) // $ alert=request
	}
	if strings.HasPrefix(address, "/") {
		http.Redirect(w, r, address, 302) // $ alert=redirect
	}
}
