package main

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"testing"
)

func TestSavingOverwritesNothingAndLeavesNoEmptyFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "traffic.pcapng")
	saved, err := createTrafficFile(path)
	if err != nil {
		t.Fatal(err)
	}
	if _, err := createTrafficFile(path); !errors.Is(err, fs.ErrExist) {
		t.Errorf("creating it again: %v", err)
	}
	if err := saved.close(); err != nil {
		t.Fatal(err)
	}
	if _, err := os.Stat(path); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("after closing it without traffic: %v", err)
	}
}
