package servers

import (
	"context"
	"net/http"
	"os"

	"github.com/gin-gonic/gin"
	"github.com/go-chi/chi/v5"
	"github.com/gofiber/fiber/v2"
	"github.com/gorilla/mux"
	"github.com/jackc/pgx/v5"
	"github.com/jmoiron/sqlx"
	"github.com/labstack/echo/v4"
	"github.com/sirupsen/logrus"
	"gorm.io/gorm"
)

type search struct{ Text string }

func withGin(c *gin.Context) {
	db, _ := gorm.Open(nil)
	db.Model(nil).Where(c.Query("q"))    // $ sink=sql-injection
	db.Where("name = ?", c.Query("q"))
	var body search
	c.ShouldBindJSON(&body)
	logrus.WithField("a", 1).Info(body.Text) // $ sink=log-injection
}

func withEcho(c echo.Context, db *sqlx.DB) error {
	db.Select(nil, c.Param("q"))               // $ sink=sql-injection
	return c.Redirect(302, c.QueryParam("to")) // $ sink=url-redirection
}

func withFiber(c *fiber.Ctx, db *pgx.Conn) error {
	db.Exec(context.TODO(), c.Params("q")) // $ sink=sql-injection
	return c.SendFile(c.Query("name"))     // $ sink=path-injection
}

func withRouters(w http.ResponseWriter, r *http.Request) {
	os.Remove(chi.URLParam(r, "name"))    // $ sink=path-injection
	w.Write([]byte(mux.Vars(r)["name"])) // $ sink=response-body
}
