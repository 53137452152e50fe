package checks

import (
	"errors"
	"net/http"
	"net/mail"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"github.com/BurntSushi/toml"
	"github.com/golang-jwt/jwt/v5"
	"github.com/tidwall/gjson"
)

var errOutside = errors.New("outside")

type store struct{ root string }

type listing struct {
	Sort struct{ By, Direction string }
	Term string
}

func (s *store) within(file string) bool {
	way, err := filepath.Rel(s.root, file)
	if err != nil {
		return false
	}
	return way != ".." && !strings.HasPrefix(way, ".."+string(filepath.Separator))
}

func (s *store) locate(name string) (string, error) {
	file, err := filepath.Abs(filepath.Join(s.root, name))
	if err != nil {
		return "", err
	}
	if !s.within(file) {
		return "", errOutside
	}
	return file, nil
}

func checkWord(text string) error {
	if !word.MatchString(text) {
		return errOutside
	}
	return nil
}

func safeName(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || r == '.' {
			return r
		}
		return -1
	}, name)
}

func letters(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) {
			return r
		}
		return '_'
	}, name)
}

func withDefaults(l listing) listing {
	if !slices.Contains([]string{"name", "price"}, l.Sort.By) {
		l.Sort.By = "name"
	}
	return l
}

func (s *store) files(w http.ResponseWriter, r *http.Request) {
	file, _ := s.locate(r.FormValue("a"))
	os.RemoveAll(file)
	name := r.FormValue("name")
	os.RemoveAll(filepath.Join(s.root, safeName(name))) // $ alert=path
	os.RemoveAll(filepath.Join(s.root, letters(name)))
	os.RemoveAll(filepath.Join(s.root, filepath.Clean(name))) // $ alert=path
	os.RemoveAll(filepath.Join(s.root, path.Clean("/"+name)))
	if checkWord(name) == nil {
		os.RemoveAll(name)
	}
}

func listings(w http.ResponseWriter, r *http.Request) {
	var l listing
	l.Sort.By, l.Sort.Direction, l.Term = r.FormValue("by"), r.FormValue("direction"), r.FormValue("term")
	l = withDefaults(l)
	l.Sort.Direction = strings.ToUpper(l.Sort.Direction)
	if l.Sort.Direction != "ASC" && l.Sort.Direction != "DESC" {
		l.Sort.Direction = "ASC"
	}
	db.Query("select * from t order by " + l.Sort.By)
	db.Query("select * from t order by id " + l.Sort.Direction)
	db.Query("select " + l.Term) // $ alert=sql
}

func parsers(w http.ResponseWriter, r *http.Request) {
	text := r.FormValue("text")
	exec.Command(gjson.Get(text, "command").String()) // $ alert=command
	address, _ := mail.ParseAddress(text)
	exec.Command(address.Name) // $ alert=command
	token, _, _ := jwt.NewParser().ParseUnverified(text, jwt.MapClaims{})
	exec.Command(token.Claims.(jwt.MapClaims)["command"].(string)) // $ alert=command
	var job struct{ Command string }
	toml.Unmarshal([]byte(text), &job)
	exec.Command(job.Command) // $ alert=command
}
