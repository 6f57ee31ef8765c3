package server

import (
	"errors"
	"net"
	"strconv"
	"syscall"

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
		return nil, message.New("server.port-taken", "address", address, "other", withNextPort(address))
	}
	if err != nil {
		return nil, message.New("server.cannot-listen", "address", address, "problem", withoutOperation(err))
	}
	return listener, nil
}

// withNextPort gives the address of the next port on the same host. After the last port comes the first.
func withNextPort(address string) string {
	host, port, _ := net.SplitHostPort(address)
	number, _ := strconv.Atoi(port)
	return net.JoinHostPort(host, strconv.Itoa(number%65535+1))
}

// withoutOperation takes the operation and the address off a network's error, since our message has those already.
func withoutOperation(err error) error {
	if op, ok := errors.AsType[*net.OpError](err); ok {
		return op.Err
	}
	return err
}

// URL gives the address at which a browser on this machine finds a listener.
func URL(listener net.Listener) string {
	host, port, _ := net.SplitHostPort(listener.Addr().String())
	if net.ParseIP(host).IsUnspecified() {
		host = "localhost"
	}
	return "http://" + net.JoinHostPort(host, port) + "/"
}
