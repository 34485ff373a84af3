package sim

import "math"

// bisect returns where an ascending test turns true, between low and high.
func bisect(low, high float64, past func(float64) bool) float64 {
	for range 36 {
		if middle := (low + high) / 2; past(middle) {
			high = middle
		} else {
			low = middle
		}
	}
	return (low + high) / 2
}

func betaQuantile(share, a, b float64) float64 {
	return math.Exp(bisect(-80, 0, func(logP float64) bool { return incompleteBeta(math.Exp(logP), a, b) >= share }))
}

func logGamma(x float64) float64 {
	y, _ := math.Lgamma(x)
	return y
}

// incompleteBeta returns the regularised Iₓ(a, b), from its continued fraction 1/(1 + d₁/(1 + d₂/…)), which
// converges quickly below the mean.
func incompleteBeta(x, a, b float64) float64 {
	if x <= 0 || x >= 1 {
		return min(max(x, 0), 1)
	}
	front := math.Exp(logGamma(a+b) - logGamma(a) - logGamma(b) + a*math.Log(x) + b*math.Log1p(-x))
	if x > (a+1)/(a+b+2) {
		return 1 - front*betaFraction(1-x, b, a)/b
	}
	return front * betaFraction(x, a, b) / a
}

func betaFraction(x, a, b float64) float64 {
	value, up, down := 1.0, 1.0, 0.0 // Lentz's ratios of successive numerators and denominators
	for i := 1; i < 10_000; i++ {
		j := float64(i / 2)
		d := j * (b - j) * x / ((a + 2*j - 1) * (a + 2*j))
		if i%2 == 1 {
			d = -(a + j) * (a + b + j) * x / ((a + 2*j) * (a + 2*j + 1))
		}
		up, down = 1+d/up, 1/(1+d*down)
		if value *= up * down; math.Abs(up*down-1) < 1e-13 && i%2 == 1 {
			break
		}
	}
	return 1 / value
}

// tail returns the probability of more than t successes in n trials.
func tail(n, t int, p float64) float64 {
	switch {
	case t < 0:
		return 1
	case t >= n:
		return 0
	}
	return incompleteBeta(p, float64(t+1), float64(n-t))
}

func logChoose(n, k int) float64 {
	return logGamma(float64(n+1)) - logGamma(float64(k+1)) - logGamma(float64(n-k+1))
}

// binomial returns the probability of exactly k successes in n trials.
func binomial(n, k int, p float64) float64 {
	if p <= 0 || p >= 1 {
		return math.Pow(p, float64(k)) * math.Pow(1-p, float64(n-k))
	}
	return math.Exp(logChoose(n, k) + float64(k)*math.Log(p) + float64(n-k)*math.Log1p(-p))
}

// anyOf returns the probability of at least one success in n trials.
func anyOf(n int, p float64) float64 { return math.Abs(math.Expm1(float64(n) * math.Log1p(-p))) }
