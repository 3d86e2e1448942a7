package web

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/url"
	"strings"
	"time"

	"github.com/lp68/lp68/internal/web/api"
)

// Serve answers on a listener until the context ends.
func Serve(ctx context.Context, listener net.Listener) error {
	address, isTCP := listener.Addr().(*net.TCPAddr)
	limits := DefaultLimits()
	handler, err := NewHandler(isTCP && address.IP.IsLoopback(), limits)
	if err != nil {
		return err
	}
	server := &http.Server{
		Handler:        handler,
		BaseContext:    func(net.Listener) context.Context { return ctx },
		ReadTimeout:    limits.LongTime,
		WriteTimeout:   3 * limits.LongTime,
		IdleTimeout:    time.Minute,
		MaxHeaderBytes: 64 << 10,
	}
	defer context.AfterFunc(ctx, func() { _ = server.Close() })()
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

// NewHandler returns the page and its routes. On loopback it answers only under
// a local name, so that no other site can reach it by rebinding its own.
func NewHandler(loopback bool, limits Limits) (http.Handler, error) {
	var page bytes.Buffer
	policy, err := writePage(&page, opening{menus: newMenus()})
	if err != nil {
		return nil, err
	}
	mux, gate := http.NewServeMux(), newGate(limits)
	mux.HandleFunc("GET /{$}", func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "text/html; charset=utf-8")
		_, _ = w.Write(page.Bytes()) // a browser that has gone needs no answer
	})
	for name, route := range api.Routes() {
		mux.Handle("POST /api/"+name, routeHandler(gate, route))
	}
	origins := http.NewCrossOriginProtection()
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Security-Policy", policy+"; frame-ancestors 'none'")
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("Referrer-Policy", "same-origin")
		w.Header().Set("Cache-Control", "no-store")
		switch {
		case loopback && !isLocal(r.Host):
			refuse(w, http.StatusForbidden, "lp68 answers only as localhost or 127.0.0.1")
		case origins.Check(r) != nil:
			refuse(w, http.StatusForbidden, "lp68 answers only its own page")
		default:
			mux.ServeHTTP(w, r)
		}
	}), nil
}

func isLocal(host string) bool {
	name := (&url.URL{Host: host}).Hostname()
	return strings.EqualFold(name, "localhost") || net.ParseIP(name).IsLoopback()
}

func routeHandler(gate *gate, route api.Route) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		if !gate.admitted.tryAcquire() {
			refuseAsBusy(w)
			return
		}
		defer gate.admitted.release()
		body, err := io.ReadAll(http.MaxBytesReader(w, r.Body, api.MaxRequestBytes))
		if err != nil {
			refuse(w, http.StatusRequestEntityTooLarge,
				"the request is over the page's limit of 1 MiB; the command takes larger files")
			return
		}
		request, err := api.Parse(body)
		if err != nil {
			refuse(w, http.StatusBadRequest, err.Error())
			return
		}
		ctx, leave, err := gate.enter(r.Context())
		if err != nil {
			refuseAsBusy(w)
			return
		}
		defer leave() // only after the answer is written, since the answer is what takes the memory
		ctx, cancel := context.WithTimeout(ctx, gate.LongTime)
		defer cancel()
		answer := route.Answer(ctx, request)
		switch {
		case errors.Is(context.Cause(ctx), errBusy):
			refuseAsBusy(w)
		case ctx.Err() != nil:
			refuse(w, http.StatusServiceUnavailable,
				fmt.Sprintf("this took over the page's limit of %v; the command has no such limit", gate.LongTime))
		default:
			// A mistake in a deck or a model is an answer, and no failure of the request.
			respond(w, http.StatusOK, answer)
		}
	}
}

func refuseAsBusy(w http.ResponseWriter) {
	w.Header().Set("Retry-After", "1")
	refuse(w, http.StatusServiceUnavailable, errBusy.Error())
}

func refuse(w http.ResponseWriter, status int, reason string) {
	respond(w, status, api.Failure{Error: reason})
}

func respond(w http.ResponseWriter, status int, value any) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(value) // a browser that has gone needs no answer
}
