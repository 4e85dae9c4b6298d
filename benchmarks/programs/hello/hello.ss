(import (chezscheme))

(printf "Hello, world!\n")
