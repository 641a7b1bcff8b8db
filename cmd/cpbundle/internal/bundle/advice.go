package bundle

import (
	"errors"
	"fmt"
	"go/version"
	"regexp"
	"runtime"
	"strconv"
	"strings"
)

// unfit is the error of a program that is right at home, and that the judge's Go would refuse.
type unfit struct{ error }

// advise adds to a failure what the user can do about it.
func (j job) advise(options Options, err error) error {
	if errors.As(err, new(unfit)) {
		if release, ok := j.firstAccepting(options, err); ok {
			return fmt.Errorf("%w\nif the judge has Go %s or later, bundle with -go %[2]s", err, strings.TrimPrefix(release, "go"))
		}
	}
	return withRebuilding(err, runtime.Version(), j.tool.GOVERSION)
}

// withRebuilding explains a failure of a bundler that is older than the go command: it reads only the Go that built it.
func withRebuilding(err error, builtWith, installed string) error {
	if minor(builtWith) == 0 || minor(builtWith) >= minor(installed) {
		return err
	}
	return fmt.Errorf("this cpbundle was built with %s, and your Go is %s; build it again, since the fault may be its own:\n%w", builtWith, installed, err)
}

var requirement = regexp.MustCompile(`requires (go1\.\d+)`)

// firstAccepting tries newer judges, since one refusal can hide another. It skips those that a refusal rules out.
func (j job) firstAccepting(options Options, err error) (release string, ok bool) {
	for errors.As(err, new(unfit)) {
		next := minor(options.Go) + 1
		for _, match := range requirement.FindAllStringSubmatch(err.Error(), -1) {
			next = max(next, minor(match[1]))
		}
		if next > minor(j.tool.GOVERSION) {
			break
		}
		options.Go = fmt.Sprint("go1.", next)
		_, err = j.run(options)
	}
	return options.Go, err == nil
}

// minor returns 22 for go1.22.2, and 0 for a build that is no release.
func minor(release string) int {
	release, _, _ = strings.Cut(release, " ") // experiments follow
	number, _ := strconv.Atoi(strings.TrimPrefix(version.Lang(release), "go1."))
	return number
}
