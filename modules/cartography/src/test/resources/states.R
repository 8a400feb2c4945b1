# Writes the 50 states and the District of Columbia from spData, with their density, to the file named.
suppressMessages({ library(sf); library(spData) })
columns <- c("NAME", "AREA", "total_pop_15")
states <- do.call(rbind, lapply(list(us_states, alaska, hawaii), function(part) {
  st_crs(part) <- st_crs(part)$input
  st_transform(st_sf(as.data.frame(part)[columns], geometry = st_geometry(part)), 4326)
}))
states$DENSITY <- log(states$total_pop_15 / as.numeric(states$AREA))
st_write(states[c("NAME", "DENSITY")], commandArgs(TRUE)[1], quiet = TRUE)
