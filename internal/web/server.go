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
)

const (
	mostBytes   = 1 << 20
	mostTime    = 20 * time.Second
	mostAtATime = 4
)

// Serve answers on a listener until the context ends.
func Serve(ctx context.Context, listener net.Listener) error {
	address, isTCP := listener.Addr().(*net.TCPAddr)
	handler, err := NewHandler(isTCP && address.IP.IsLoopback(), mostTime)
	if err != nil {
		return err
	}
	server := &http.Server{
		Handler: handler, BaseContext: func(net.Listener) context.Context { return ctx },
		ReadTimeout: mostTime, WriteTimeout: 3 * mostTime, IdleTimeout: time.Minute, MaxHeaderBytes: 64 << 10,
	}
	defer context.AfterFunc(ctx, func() { _ = server.Close() })()
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

// NewHandler returns the page and its requests. On loopback it answers only
// under a local name, so that no other site can reach it by rebinding its own.
func NewHandler(loopback bool, patience time.Duration) (http.Handler, error) {
	var page bytes.Buffer
	policy, err := writePage(&page, servedOpening(), "'self'")
	if err != nil {
		return nil, err
	}
	mux, turns := http.NewServeMux(), make(chan struct{}, mostAtATime)
	mux.HandleFunc("GET /{$}", func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "text/html; charset=utf-8")
		_, _ = w.Write(page.Bytes()) // a browser that has gone needs no answer
	})
	mux.Handle("POST /api/run", limited(turns, patience, runDeck))
	mux.Handle("POST /api/load", limited(turns, patience, loadFile))
	mux.Handle("POST /api/punch", limited(turns, patience, punchModel))
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Security-Policy", policy+"; frame-ancestors 'none'")
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("Referrer-Policy", "same-origin")
		w.Header().Set("Cache-Control", "no-store")
		switch origin := r.Header.Get("Origin"); {
		case loopback && !isLocal(r.Host):
			refuse(w, http.StatusForbidden, "lp68 answers only as localhost or 127.0.0.1")
		case origin != "" && origin != "http://"+r.Host && (loopback || origin != "https://"+r.Host):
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

func limited(turns chan struct{}, patience time.Duration, handle handler) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		body, err := io.ReadAll(http.MaxBytesReader(w, r.Body, mostBytes))
		if err != nil {
			refuse(w, http.StatusRequestEntityTooLarge, "the request is over the page's limit of 1 MiB; the command takes larger files")
			return
		}
		var asked request
		if err := json.Unmarshal(body, &asked); err != nil {
			refuse(w, http.StatusBadRequest, "the request is not understood: "+err.Error())
			return
		}
		ctx, cancel := context.WithTimeout(r.Context(), patience)
		defer cancel()
		var result any
		select {
		case turns <- struct{}{}:
			defer func() { <-turns }()
			result, err = answer(ctx, &asked, handle)
		case <-ctx.Done():
		}
		switch {
		case ctx.Err() != nil:
			refuse(w, http.StatusServiceUnavailable, fmt.Sprintf("this took over the page's limit of %v; the command has no such limit", patience))
		case err != nil:
			// A mistake in a model is an answer, and no failure of the request.
			respond(w, http.StatusOK, failure{err.Error()})
		default:
			respond(w, http.StatusOK, result)
		}
	}
}

type failure struct {
	Error string `json:"error"`
}

func refuse(w http.ResponseWriter, status int, reason string) { respond(w, status, failure{reason}) }

func respond(w http.ResponseWriter, status int, value any) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(value) // a browser that has gone needs no answer
}
