package server

import (
	"context"
	"errors"
	"net"
	"net/http"
	"strconv"
	"syscall"
	"time"

	"example.com/tpdu-explorer/core/message"
)

// DefaultAddress is on loopback, so that nothing is exposed unless asked for.
const DefaultAddress = "127.0.0.1:8073"

// windowsAddressInUse is WSAEADDRINUSE, which syscall.EADDRINUSE does not match.
const windowsAddressInUse = syscall.Errno(10048)

// Listen opens a TCP address, and says what to do if it cannot.
func Listen(address string) (net.Listener, error) {
	listener, err := net.Listen("tcp", address)
	if errors.Is(err, syscall.EADDRINUSE) || errors.Is(err, windowsAddressInUse) {
		host, port, _ := net.SplitHostPort(address)
		number, _ := strconv.Atoi(port)
		return nil, message.New("server.port-taken", "address", address, "other", net.JoinHostPort(host, strconv.Itoa(number%65535+1)))
	}
	if err != nil {
		return nil, message.New("server.cannot-listen", "address", address, "problem", cause(err))
	}
	return listener, nil
}

// URL gives the address at which a browser on this machine finds a listener.
func URL(listener net.Listener) string {
	host, port, _ := net.SplitHostPort(listener.Addr().String())
	if net.ParseIP(host).IsUnspecified() {
		host = "localhost"
	}
	return "http://" + net.JoinHostPort(host, port) + "/"
}

const shutdownGrace = 2 * time.Second

// Serve answers requests until ctx ends, then gives those under way a moment to finish.
func Serve(ctx context.Context, listener net.Listener, handler http.Handler) error {
	s := &http.Server{
		Handler:           handler,
		ReadHeaderTimeout: 10 * time.Second,
		ReadTimeout:       20 * time.Second,
		WriteTimeout:      5 * time.Minute, // the program, over a classroom's Wi-Fi
		IdleTimeout:       2 * time.Minute,
		MaxHeaderBytes:    64 << 10,
	}
	failed := make(chan error, 1)
	go func() { failed <- s.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), shutdownGrace)
	defer cancel()
	if s.Shutdown(grace) != nil {
		return s.Close()
	}
	return nil
}
