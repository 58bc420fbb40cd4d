// A first draft of a port of posixpath from Python's standard library (PSF licence), left as it was written. It has
// the functions that look at the text of a path, and not those that ask the file system or the environment.
package posixpath

import (
	"errors"
	"path"
	"strings"
)

func Normcase(s string) string { return s }

func IsAbs(s string) bool { return strings.HasPrefix(s, "/") }

func Join(a string, parts ...string) string {
	for _, part := range parts {
		switch {
		case IsAbs(part):
			a = part
		case a == "" || strings.HasSuffix(a, "/"):
			a += part
		default:
			a += "/" + part
		}
	}
	return a
}

func Split(p string) (head, tail string) {
	head, tail = path.Split(p)
	if head != "/" {
		head = strings.TrimRight(head, "/")
	}
	return head, tail
}

func SplitExt(p string) (root, ext string) {
	ext = path.Ext(p)
	return strings.TrimSuffix(p, ext), ext
}

func SplitDrive(p string) (drive, rest string) { return "", p }

func Basename(p string) string {
	_, tail := Split(p)
	return tail
}

func Dirname(p string) string {
	head, _ := Split(p)
	return head
}

func components(p string) []string {
	return strings.FieldsFunc(p, func(r rune) bool { return r == '/' })
}

func CommonPath(paths []string) (string, error) {
	if len(paths) == 0 {
		return "", errors.New("no paths")
	}
	common := components(paths[0])
	for _, p := range paths[1:] {
		if IsAbs(p) != IsAbs(paths[0]) {
			return "", errors.New("cannot mix absolute and relative paths")
		}
		parts, n := components(p), 0
		for n < len(common) && n < len(parts) && common[n] == parts[n] {
			n++
		}
		common = common[:n]
	}
	if IsAbs(paths[0]) {
		return "/" + strings.Join(common, "/"), nil
	}
	return strings.Join(common, "/"), nil
}
