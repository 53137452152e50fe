package calls

import (
	"context"
	"net/http"

	"github.com/gin-gonic/gin"
	"github.com/labstack/echo/v4"
)

type key int
type name string
type userKey struct{}
type zoneKey struct{}

const (
	tenantKey key = iota
	shardKey
)

func withUser(ctx context.Context, user string) context.Context {
	return context.WithValue(ctx, userKey{}, user)
}

func middleware(r *http.Request, g *gin.Context, e echo.Context) {
	ctx := context.WithValue(r.Context(), tenantKey, source())
	ctx = context.WithValue(ctx, shardKey, "one")
	ctx = context.WithValue(ctx, zoneKey{}, "one")
	ctx = context.WithValue(withUser(ctx, source()), name("trace"), source())
	sink(ctx.Value(shardKey))
	g.Set("account", source())
	g.Set("plan", "free")
	e.Set("locale", source())
}

func handler(r *http.Request, g *gin.Context, e echo.Context) {
	sink(r.Context().Value(tenantKey).(string)) // $ value
	sink(r.Context().Value(shardKey))
	user, _ := r.Context().Value(userKey{}).(string)
	sink(user) // $ value
	sink(r.Context().Value(zoneKey{}))
	sink(r.Context().Value(name("trace"))) // $ value
	account, _ := g.Get("account")
	sink(account)                // $ value
	sink(g.GetString("account")) // $ value
	sink(g.MustGet("plan"))
	sink(e.Get("locale")) // $ value
	sink(e.Get("theme"))
}
