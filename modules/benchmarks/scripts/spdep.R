# Reads a layer, builds queen weights and runs local Moran with 999 permutations. Prints I and the links.
suppressMessages({ library(sf); library(spdep) })
layer <- st_read(commandArgs(TRUE)[1], quiet = TRUE)
weights <- nb2listw(poly2nb(layer))
local <- localmoran_perm(layer$X, weights, nsim = 999)
cat(sprintf('"moranI": %.17g, "links": %d\n', mean(local[, 1]), sum(card(weights$neighbours))))
