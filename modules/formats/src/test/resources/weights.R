# The matrices of PeerWeightsTest as spdep and plain R build them, with spdep's statistics of CRIME under each.
suppressMessages({library(sf); library(spdep)})
layer <- st_read(commandArgs(TRUE)[1], quiet = TRUE)
xy <- st_coordinates(st_centroid(st_geometry(layer)))
n <- nrow(xy)
binary <- function(nb) nb2mat(nb, style = "B", zero.policy = TRUE)
apart <- function(m) { diag(m) <- 0; m }
rows <- function(m) m / rowSums(m)
g <- layer$HOVAL + seq_len(n) / 1000
d <- as.matrix(dist(xy))
queen <- binary(poly2nb(layer))
power <- apart(1 / d)
economic <- apart(1 / abs(outer(g, g, "-")))
matrices <- list(
  "delaunay" = binary(tri2nb(xy)),
  "gabriel" = binary(graph2nb(gabrielneigh(xy), sym = TRUE)),
  "relative" = binary(graph2nb(relativeneigh(xy), sym = TRUE)),
  "knn:3" = binary(make.sym.nb(knn2nb(knearneigh(xy, 3)))),
  "block:ZONE" = binary(nb2blocknb(NULL, as.character(seq_len(n) %% 4))),
  "economic:G" = economic,
  "queen*economic:G" = queen * economic,
  "power*mass:G" = sweep(power, 2, g, "*"),
  "gravity:G" = outer(g, g) * power^2,
  "power*band:1" = power * binary(dnearneigh(xy, 0, 1)),
  "0.3*queen+0.7*economic:G" = 0.3 * rows(queen) + 0.7 * rows(economic))
for (name in names(matrices)) {
  w <- mat2listw(rows(matrices[[name]]), style = "W")
  moran <- moran.test(layer$CRIME, w)
  geary <- geary.test(layer$CRIME, w)
  local <- localmoran(layer$CRIME, w)
  errors <- lm.morantest(lm(CRIME ~ INC, layer), w)
  numbers <- c(moran$estimate[1], moran$statistic, geary$estimate[1], geary$statistic, errors$statistic,
               local[, "Ii"], local[, "Z.Ii"], localG(layer$CRIME, w), t(rows(matrices[[name]])))
  cat(name, sprintf("%.15g", numbers), "\n")
}
