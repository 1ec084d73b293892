package sqlite

import (
	"context"
	"database/sql"
	"os"
	"sync"
	"time"
)

// lengthyTx keeps its indexes in memory, and sends the write-ahead log to the disk as it grows, so that
// its commit has little left to wait for. A failure of either costs only time.
type lengthyTx struct {
	*sql.Tx
	// end is called just before the transaction ends.
	end func()
}

func (f *File) lengthy(ctx context.Context, t *sql.Tx) lengthyTx {
	const every = 100 * time.Millisecond
	_, _ = t.ExecContext(ctx, `PRAGMA cache_size = -32000`)
	stopped := make(chan struct{})
	go func() {
		for {
			select {
			case <-stopped:
				return
			case <-time.After(every):
			}
			if log, err := os.OpenFile(f.path+"-wal", os.O_WRONLY, 0); err == nil { // SQLite holds no lock on this file, which closing it would drop.
				_, _ = log.Sync(), log.Close()
			}
		}
	}()
	return lengthyTx{Tx: t, end: sync.OnceFunc(func() {
		close(stopped)
		_, _ = t.Exec(`PRAGMA cache_size = ` + usualCache)
	})}
}

func (t lengthyTx) Commit() error {
	t.end()
	return t.Tx.Commit()
}

func (t lengthyTx) Rollback() error {
	t.end()
	return t.Tx.Rollback()
}
