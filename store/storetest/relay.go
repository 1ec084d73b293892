package storetest

import (
	"bytes"
	"io"
	"net"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"
)

// Relay stands for the network between a desk and PostgreSQL.
type Relay struct {
	// Address is the database's, by way of the relay.
	Address string
	// Delay is added to each round trip, and while IsDown no connection is taken.
	Delay  atomic.Int64
	IsDown atomic.Bool
	// While Swallows, a request goes nowhere. LosesAnswers counts the commits that will reach the server and not be answered.
	Swallows     atomic.Bool
	LosesAnswers atomic.Int32
	connections  sync.Map
}

// NewRelay returns one for a database's address. Unless it is to pass on TLS, it says that there is none, so that it can see commits.
func NewRelay(tb testing.TB, database string, passesTLS bool) *Relay {
	tb.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	check(tb, err)
	server := database[strings.LastIndex(database, "@")+1 : strings.LastIndex(database, "/")]
	r := &Relay{Address: strings.Replace(database, server, listener.Addr().String(), 1)}
	tb.Cleanup(func() {
		_ = listener.Close()
		r.Cut()
	})
	go func() {
		for desk, err := listener.Accept(); err == nil; desk, err = listener.Accept() {
			go r.serve(desk, server, passesTLS)
		}
	}()
	return r
}

// Cut ends every connection.
func (r *Relay) Cut() {
	for connection := range r.connections.Range {
		_ = connection.(net.Conn).Close()
	}
}

func (r *Relay) serve(desk net.Conn, address string, passesTLS bool) {
	const asksForTLS = "\x00\x00\x00\x08\x04\xd2\x16\x2f"
	r.connections.Store(desk, true)
	defer r.connections.Delete(desk)
	defer func() { _ = desk.Close() }()
	server, err := net.Dial("tcp", address)
	if err != nil {
		return
	}
	defer func() { _ = server.Close() }()
	go func() {
		_, _ = io.Copy(desk, server)
		_ = desk.Close()
	}()
	for request := make([]byte, 1<<16); err == nil && !r.IsDown.Load(); {
		var n int
		n, err = desk.Read(request)
		if delay := r.Delay.Load(); delay > 0 {
			sleep(time.Duration(delay))
		}
		switch isCommit := bytes.Contains(request[:n], []byte(lastOfCommit)); {
		case r.Swallows.Load():
		case string(request[:n]) == asksForTLS && !passesTLS:
			_, _ = io.WriteString(desk, "N")
		case isCommit && r.LosesAnswers.Load() > 0:
			r.LosesAnswers.Add(-1)
			_ = desk.Close()
			_, _ = server.Write(request[:n])
			time.Sleep(50 * time.Millisecond) // It is still committing when the desk asks again.
			return
		default:
			_, _ = server.Write(request[:n])
		}
	}
}

// lastOfCommit starts two arguments of which the first is a token of 26 bytes. Only a commit sends those.
const lastOfCommit = "\x00\x02\x00\x00\x00\x1a"
