package storetest

import (
	"context"
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/x509"
	"encoding/pem"
	"errors"
	"flag"
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/jackc/pgx/v5/pgconn"
)

// Password is that of every role.
const Password = "s3creta-de-prueba"

// Postgres is a server with a folder of its own, which takes connections with TLS and without.
type Postgres struct {
	// Address is its host and port, and Certificate the file of its own, which is for 127.0.0.1.
	Address, Certificate string
	folder               string
	options              []string
	process              *exec.Cmd
	databases            atomic.Int32
}

// program prefers the newest of Debian's, which are not on the PATH.
func program(name string) string {
	found, _ := filepath.Glob("/usr/lib/postgresql/*/bin/" + name) // The pattern is valid.
	return slices.Concat([]string{name}, found)[len(found)]
}

// StartPostgres takes the server's options. One that is to be killed should not have "fsync=off".
func StartPostgres(options ...string) (*Postgres, error) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return nil, err
	}
	folder, err := os.MkdirTemp("", "fasciculo-postgres-")
	if err = errors.Join(err, listener.Close()); err != nil {
		return nil, err
	}
	p := &Postgres{Address: listener.Addr().String(), folder: folder, options: options, Certificate: filepath.Join(folder, "server.crt")}
	if err = errors.Join(os.WriteFile(filepath.Join(folder, "password"), []byte(Password), 0o600), p.makeCertificate(), handOver(folder)); err == nil {
		var out []byte
		if out, err = p.command("initdb", "-D", "data", "-U", "admin", "--pwfile", "password", "-A", "scram-sha-256", "-E", "UTF8", "--no-sync",
			"--locale", "C", "--locale-provider", "icu", "--icu-locale", "es").CombinedOutput(); err != nil {
			err = fmt.Errorf("%w: %s (`make test` installs PostgreSQL)", err, out)
		}
	}
	if err == nil {
		err = p.Start()
	}
	if err != nil {
		p.Remove()
		return nil, err
	}
	return p, nil
}

// NewPostgres is StartPostgres for the length of a test.
func NewPostgres(tb testing.TB, options ...string) *Postgres {
	tb.Helper()
	p, err := StartPostgres(options...)
	check(tb, err)
	tb.Cleanup(p.Remove)
	return p
}

func (p *Postgres) makeCertificate() error {
	key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	if err != nil {
		return err
	}
	template := &x509.Certificate{NotAfter: time.Now().Add(24 * time.Hour), IPAddresses: []net.IP{net.IPv4(127, 0, 0, 1)}}
	certificate, err := x509.CreateCertificate(rand.Reader, template, template, key.Public(), key)
	private, failed := x509.MarshalPKCS8PrivateKey(key)
	return errors.Join(err, failed, os.WriteFile(p.Certificate, pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: certificate}), 0o600),
		os.WriteFile(filepath.Join(p.folder, "server.key"), pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: private}), 0o600))
}

func (p *Postgres) command(name string, args ...string) *exec.Cmd {
	command := exec.Command(program(name), args...)
	command.Dir, command.SysProcAttr = p.folder, asOwner()
	return command
}

// Start returns once it answers. After Kill, that is when it has recovered.
func (p *Postgres) Start() error {
	host, port, _ := net.SplitHostPort(p.Address)
	args := []string{"-D", "data", "-h", host, "-p", port, "-k", "", "-c", "ssl_cert_file=../server.crt", "-c", "ssl_key_file=../server.key"}
	for _, option := range append([]string{"ssl=on", "dynamic_shared_memory_type=mmap"}, p.options...) {
		args = append(args, "-c", option)
	}
	for deadline := time.Now().Add(2 * time.Minute); ; time.Sleep(20 * time.Millisecond) {
		if p.process == nil || hasEnded(p.process) { // It refuses to start while any process of the last run is left.
			p.process = p.command("postgres", args...)
			if err := p.process.Start(); err != nil {
				return err
			}
			go func(process *exec.Cmd) { _, _ = process.Process.Wait() }(p.process)
		}
		if err := p.Run("postgres", "SELECT 1"); err == nil || time.Now().After(deadline) {
			return err
		}
	}
}

// Kill ends all its processes at once, with no chance to write anything.
func (p *Postgres) Kill() {
	if p.process != nil {
		killFamily(p.process)
		p.process = nil
	}
}

// Remove ends it, and deletes its folder.
func (p *Postgres) Remove() {
	if p.process != nil {
		_ = p.command("pg_ctl", "stop", "-D", "data", "-m", "immediate").Run() // That frees its shared memory.
		p.Kill()
	}
	_ = os.RemoveAll(p.folder)
}

// Run runs some statements as the administrator.
func (p *Postgres) Run(database string, statements ...string) error {
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	defer cancel()
	connection, err := pgconn.Connect(ctx, "postgres://admin:"+Password+"@"+p.Address+"/"+database+"?sslmode=disable")
	if err != nil {
		return err
	}
	for _, statement := range statements {
		err = errors.Join(err, connection.Exec(ctx, statement).Close())
	}
	return errors.Join(err, connection.Close(ctx))
}

// Database returns the address of a new, empty one, with the password of an ordinary role of the same name that owns it.
func (p *Postgres) Database(tb testing.TB) string {
	tb.Helper()
	name := fmt.Sprint("library", p.databases.Add(1))
	check(tb, p.Run("postgres", fmt.Sprintf("CREATE ROLE %s LOGIN PASSWORD '%s'", name, Password), fmt.Sprintf("CREATE DATABASE %[1]s OWNER %[1]s", name)))
	return "postgres://" + name + ":" + Password + "@" + p.Address + "/" + name
}

// Server is nil while a package's tests run on SQLite.
var Server *Postgres

// OnBothEngines runs a package's tests on SQLite and then on PostgreSQL, or on the one that FASCICULO_ENGINE names. Benchmarks and fuzzing need that to run on PostgreSQL.
func OnBothEngines(m *testing.M) (status int) {
	engine := os.Getenv("FASCICULO_ENGINE")
	if engine != "postgres" {
		isOther := func(arg string) bool {
			return strings.HasPrefix(arg, "-test.bench=") || strings.HasPrefix(arg, "-test.fuzz")
		}
		if status = m.Run(); status != 0 || engine != "" || slices.ContainsFunc(os.Args, isOther) {
			return status
		}
	}
	var err error
	if Server, err = StartPostgres("fsync=off", "full_page_writes=off"); err != nil {
		fmt.Println(err)
		return 1
	}
	defer Server.Remove()
	if checks := flag.Lookup("rapid.checks"); checks != nil {
		_ = checks.Value.Set("10") // Each case may make a database.
	}
	fmt.Println("On PostgreSQL:")
	return m.Run()
}

// OnlyOnFile skips a test of what only a file can suffer.
func OnlyOnFile(tb testing.TB) {
	tb.Helper()
	if Server != nil {
		tb.Skip("it is of SQLite's file")
	}
}

// OnlyOnServer returns the address of a new database, or skips a test that needs one.
func OnlyOnServer(tb testing.TB) string {
	tb.Helper()
	if Server == nil {
		tb.Skip("it runs with the tests on PostgreSQL")
	}
	return Server.Database(tb)
}

// ForgetSharing takes from a folder of backups the one that sharing left, so that a test finds there what it would on SQLite.
func ForgetSharing(tb testing.TB, backups string) {
	tb.Helper()
	entries, err := os.ReadDir(backups)
	for _, entry := range entries {
		if strings.HasPrefix(entry.Name(), "before-sharing") {
			err = errors.Join(err, os.Remove(filepath.Join(backups, entry.Name())))
		}
	}
	check(tb, err)
}
