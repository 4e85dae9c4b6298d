#lang racket/base

(printf "Hello, world!\n")
