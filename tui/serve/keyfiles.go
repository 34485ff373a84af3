package serve

import (
	"crypto/ed25519"
	"encoding/pem"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	gossh "golang.org/x/crypto/ssh"

	"gf-tui/tui/textfile"
)

// DefaultHostKeyPath returns the place of the host key in the user's configuration folder.
func DefaultHostKeyPath() (string, error) {
	folder, err := os.UserConfigDir()
	if err != nil {
		return "", fmt.Errorf("there is no folder for the host key (%w): name a file with --host-key", err)
	}
	return filepath.Join(folder, "gf-tui", "host_ed25519"), nil
}

// HostKey reads a private key. If the file does not exist, it first makes an ed25519 key there, in
// OpenSSH's format and for its owner alone. A file that exists is never changed.
func HostKey(path string) (gossh.Signer, error) {
	data, err := readKeyFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		if err := createHostKey(path); err != nil {
			return nil, fmt.Errorf("cannot make the host key: %w", err)
		}
		data, err = readKeyFile(path)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot read the host key: %w", err)
	}
	signer, err := gossh.ParsePrivateKey(data)
	if err != nil {
		return nil, fmt.Errorf("%q is no usable host key (%w): name a private key without a passphrase, or a new file", path, err)
	}
	return signer, nil
}

// maxKeyFile is several times the longest RSA key.
const maxKeyFile = 64 << 10

func readKeyFile(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	data, err := io.ReadAll(io.LimitReader(file, maxKeyFile+1))
	if len(data) > maxKeyFile {
		return nil, fmt.Errorf("%q is over the limit of %d KiB: name a private key, or a new file", path, maxKeyFile>>10)
	}
	return data, err
}

func createHostKey(path string) error {
	_, key, err := ed25519.GenerateKey(nil)
	if err != nil {
		return err
	}
	block, err := gossh.MarshalPrivateKey(key, "gf-tui host key")
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return err
	}
	file, err := os.CreateTemp(filepath.Dir(path), ".host-key-*") // with mode 0600
	if err != nil {
		return err
	}
	defer os.Remove(file.Name())
	if err := errors.Join(pem.Encode(file, block), file.Sync(), file.Close()); err != nil {
		return err
	}
	// A link, unlike a rename, loses to a server that made the key at the same moment.
	if err := os.Link(file.Name(), path); err == nil || errors.Is(err, fs.ErrExist) {
		return nil
	}
	return os.Rename(file.Name(), path) // on a file system without links
}

// AuthorizedKeys reads a file in OpenSSH's format. It refuses an option that would narrow who may
// come in, rather than ignore it.
func AuthorizedKeys(path string) ([]gossh.PublicKey, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, fmt.Errorf("cannot read the authorized keys: %w", err)
	}
	defer file.Close()
	var keys []gossh.PublicKey
	for line, err := range textfile.Lines(file) {
		if err == nil && strings.HasPrefix(line.Text, "#") {
			continue
		}
		var key gossh.PublicKey
		if err == nil {
			key, err = parseAuthorizedKey(line.Text)
		}
		if err != nil {
			return nil, fmt.Errorf("%s:%d: %w", path, line.Number, err)
		}
		keys = append(keys, key)
	}
	if len(keys) == 0 {
		return nil, fmt.Errorf("%q holds no key, so nobody could come in: add a public key on each line", path)
	}
	return keys, nil
}

func parseAuthorizedKey(line string) (gossh.PublicKey, error) {
	key, _, options, _, err := gossh.ParseAuthorizedKey([]byte(line))
	if err != nil {
		return nil, errors.New("this is no public key: a line looks like ssh-ed25519 AAAA… name")
	}
	for _, option := range options {
		name, _, _ := strings.Cut(strings.ToLower(option), "=")
		if slices.Contains([]string{"from", "expiry-time", "cert-authority", "principals", "verify-required"}, name) {
			return nil, fmt.Errorf("the option %s is not supported: remove it, or the line", name)
		}
	}
	return key, nil
}
