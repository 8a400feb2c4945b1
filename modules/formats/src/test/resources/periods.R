# For PeerPeriodsTest: spdep's indices of each year, then Gi* on neighbours stacked over each year and the one before.
suppressMessages({library(sf); library(spdep); sf_use_s2(FALSE)})
states <- st_read(commandArgs(TRUE)[1], quiet = TRUE)
panel <- read.csv(commandArgs(TRUE)[2])
nb <- suppressMessages(poly2nb(states))
w <- nb2listw(nb)
x <- sapply(sort(unique(panel$YEAR)), function(year) with(panel[panel$YEAR == year, ], UNEMP[match(states$STATE, STATE)]))
say <- function(numbers) cat(sprintf("%.15g", numbers), "\n")
for (test in list(moran.test, geary.test, function(...) suppressWarnings(globalG.test(...)))) {
  say(apply(x, 2, function(year) with(test(year, w, alternative = "two.sided"), c(estimate[1:2], sqrt(estimate[3]), statistic, p.value))))
}
n <- nrow(x)
stacked <- lapply(seq_along(x) - 1, function(bin) {
  earlier <- max(0, bin %/% n - 1):(bin %/% n)
  sort(as.integer(outer(c(bin %% n + 1, nb[[bin %% n + 1]]), n * earlier, "+")))
})
stacked <- nb2listw(structure(stacked, class = "nb", region.id = seq_along(x), self.included = TRUE), style = "B")
say(localG(as.vector(scale(x)), stacked))
say(localG(as.vector(x), stacked))
