// A file server. It has a flaw on purpose.
package main

import (
	"net/http"
	"os"
	"path/filepath"
)

func load(name string) ([]byte, error) {
	return os.ReadFile(filepath.Join("/srv/files", name))
}

func main() {
	http.HandleFunc("/file", func(w http.ResponseWriter, r *http.Request) {
		if data, err := load(r.URL.Query().Get("name")); err == nil {
			w.Write(data)
		}
	})
	http.ListenAndServe("localhost:8080", nil)
}
