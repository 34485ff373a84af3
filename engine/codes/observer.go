package codes

import (
	"context"
	"fmt"
)

// observer is who watches a worker. The zero value is nobody.
type observer struct {
	ctx    context.Context
	trace  *Trace
	method Method
}

// stopped reports whether the answer is no longer wanted, so that the worker may return any.
func (o observer) stopped() bool { return o.ctx != nil && o.ctx.Err() != nil }

// keeps reports whether the trace has room for so many more numbers, and takes that room.
func (o observer) keeps(numbers int) bool {
	const room = 1 << 22
	o.trace.kept += numbers
	if o.trace.kept > room {
		o.trace.kept, o.trace.Abridged = room+1, true
	}
	return !o.trace.Abridged
}

// explain puts the reason for a failure in the trace. The caller has checked that there is one.
func (o observer) explain(format string, args ...any) { o.trace.Reason = fmt.Sprintf(format, args...) }

func (o observer) tooManyErasures(s, budget int) Failure {
	if o.trace != nil {
		o.explain("%s, and the code can fill at most %d", count(s, "erasure"), budget)
	}
	return TooManyErasures
}
