package remote

import (
	"bufio"
	"cmp"
	"context"
	"crypto/tls"
	"encoding/base64"
	"errors"
	"io"
	"net"
	"net/http"
	"net/url"
	"strings"
	"sync"

	"github.com/mattn/go-ieproxy"
	"golang.org/x/net/proxy"

	"fasciculo/model/finding"
)

var proxyOfRequest = sync.OnceValue(ieproxy.GetProxyFunc)

// systemProxy returns that of the environment, or else of Windows or macOS, or nil.
func systemProxy(to *url.URL) (*url.URL, error) { return proxyOfRequest()(&http.Request{URL: to}) }

// dial connects to a host and port, through the proxy that HTTPS would take there.
func dial(ctx context.Context, host string, proxyFor func(*url.URL) (*url.URL, error)) (net.Conn, error) {
	var direct net.Dialer
	through, err := proxyFor(&url.URL{Scheme: "https", Host: host})
	switch {
	case err != nil:
		return nil, finding.Refuse("lookup.proxy")
	case through == nil:
		return direct.DialContext(ctx, "tcp", host)
	}
	connection, err := dialThrough(ctx, through, host)
	if err != nil {
		return nil, finding.Refuse("lookup.proxy")
	}
	return connection, nil
}

func dialThrough(ctx context.Context, through *url.URL, host string) (net.Conn, error) {
	var dialer proxy.ContextDialer = &net.Dialer{}
	port := "80"
	if strings.HasPrefix(through.Scheme, "socks") {
		socks, err := proxy.FromURL(through, proxy.Direct)
		if err != nil {
			return nil, err
		}
		return socks.(proxy.ContextDialer).DialContext(ctx, "tcp", host)
	} else if through.Scheme == "https" {
		dialer, port = &tls.Dialer{}, "443"
	}
	connection, err := dialer.DialContext(ctx, "tcp", net.JoinHostPort(through.Hostname(), cmp.Or(through.Port(), port)))
	if err != nil {
		return nil, err
	}
	defer context.AfterFunc(ctx, func() { _ = connection.Close() })()
	if err := tunnel(connection, through.User, host); err != nil {
		return nil, errors.Join(err, connection.Close())
	}
	return connection, nil
}

// tunnel asks an HTTP proxy for a connection. Nothing is read past its answer, since in Z39.50 the client speaks first.
func tunnel(connection net.Conn, user *url.Userinfo, host string) error {
	request := &http.Request{Method: http.MethodConnect, URL: &url.URL{Opaque: host}, Host: host, Header: http.Header{}}
	if password, _ := user.Password(); user != nil {
		request.Header.Set("Proxy-Authorization", "Basic "+base64.StdEncoding.EncodeToString([]byte(user.Username()+":"+password)))
	}
	if err := request.Write(connection); err != nil {
		return err
	}
	response, err := http.ReadResponse(bufio.NewReader(io.LimitReader(connection, maxAnswerBytes)), request)
	if err == nil && response.StatusCode != http.StatusOK {
		err = errors.New(response.Status)
	}
	return err
}

// networkFailure says in plain words why a server could not be talked to. It never repeats the cause, whose address may hold a proxy's login.
func networkFailure(err error) finding.Finding {
	var (
		worded      finding.Finding
		lookup      *net.DNSError
		certificate *tls.CertificateVerificationError
		operation   *net.OpError
	)
	switch isOperation := errors.As(err, &operation); {
	case errors.As(err, &worded):
		return worded
	case isOperation && (operation.Op == "proxyconnect" || operation.Op == "socks connect"):
		return finding.Refuse("lookup.proxy")
	case errors.As(err, &lookup):
		return finding.Refuse("lookup.no_host", lookup.Name)
	case errors.As(err, &certificate):
		return finding.Refuse("lookup.certificate")
	case isOperation && operation.Op == "dial":
		return finding.Refuse("lookup.down")
	case isOperation, errors.Is(err, io.EOF), errors.Is(err, io.ErrUnexpectedEOF):
		return finding.Refuse("lookup.cut")
	}
	return errNonsense
}

var (
	errNonsense = finding.Refuse("lookup.nonsense")
	errTooLong  = finding.Refuse("lookup.too_long", "4")
)
