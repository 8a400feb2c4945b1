# Writes the values that SpdepTest expects, and copies of the two layers from spData.
# Run from this directory: Rscript expected.R
suppressMessages({ library(sf); library(spdep) })
sf_use_s2(FALSE)

expected <- function(name, y, x1, x2) {
  source <- st_read(system.file("shapes", paste0(name, ".shp"), package = "spData"), quiet = TRUE)
  layer <- source[, c(y, x1, x2)]
  st_write(layer, paste0(name, ".shp"), delete_layer = TRUE, quiet = TRUE)
  values <- layer[[y]]
  rows <- list()
  add <- function(setting, key, numbers) {
    rows[[length(rows) + 1]] <<- paste(setting, key, paste(sprintf("%.17g", numbers), collapse = " "), sep = ",")
  }
  for (rule in c("queen", "rook")) {
    nb <- poly2nb(layer, queen = rule == "queen")
    add(rule, "links", unlist(lapply(seq_along(nb), function(i) i * 1000 + nb[[i]])))
  }
  nb <- poly2nb(layer)
  model <- lm(values ~ layer[[x1]] + layer[[x2]])
  for (setting in c("total", "row")) {
    style <- if (setting == "total") "U" else "W"
    w <- nb2listw(nb, style = style)
    for (test in c("moran", "geary")) {
      run <- get(paste0(test, ".test"))
      random <- run(values, w, alternative = "two.sided")
      add(setting, test, c(random$estimate, run(values, w, randomisation = FALSE)$estimate[3], random$statistic, random$p.value))
    }
    getis <- suppressWarnings(globalG.test(values, w, alternative = "two.sided"))
    add(setting, "getis", c(getis$estimate, getis$statistic, getis$p.value))
    residuals <- lm.morantest(model, w, alternative = "two.sided")
    add(setting, "residuals", c(residuals$estimate, residuals$statistic, residuals$p.value))
    local <- localmoran(values, w)
    add(setting, "LISA", local[, 1])
    add(setting, "LISA_Z", local[, 4])
    add(setting, "LISA_P", local[, 5])
    add(setting, "LISA_Q", p.adjust(local[, 5], "BH"))
    add(setting, "GEARY", localC(values, w))
    add(setting, "GI_Z", localG(values, w))
    add(setting, "GISTAR_Z", localG(values, nb2listw(include.self(nb), style = style)))
  }
  table <- summary(model)$coefficients
  for (column in 1:4) add("lm", c("ESTIMATE", "STD_ERROR", "T", "P")[column], table[, column])
  writeLines(unlist(rows), paste0(name, "-expected.csv"))
}

expected("columbus", "CRIME", "INC", "HOVAL")
expected("sids", "SID79", "BIR79", "NWBIR79")
