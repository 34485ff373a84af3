package serve

import (
	"errors"
	"sync"
)

// census counts what is open, in all and by address.
type census struct {
	mu                      sync.Mutex
	total, most, perAddress int
	byAddress               map[string]int
}

func newCensus(most, perAddress int) *census {
	return &census{most: most, perAddress: perAddress, byAddress: map[string]int{}}
}

func (c *census) enter(address string) error {
	c.mu.Lock()
	defer c.mu.Unlock()
	switch {
	case c.total >= c.most:
		return errors.New("the server is full: too many sessions")
	case c.byAddress[address] >= c.perAddress:
		return errors.New("too many sessions from your address")
	}
	c.total++
	c.byAddress[address]++
	return nil
}

func (c *census) leave(address string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.total--
	if c.byAddress[address]--; c.byAddress[address] == 0 {
		delete(c.byAddress, address)
	}
}
