// Package gdi prints pictures of pages through Windows's spooler. On other systems it is empty.
package gdi
