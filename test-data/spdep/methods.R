# Writes the values that SpdepMethodsTest expects. Run from this directory: Rscript methods.R
suppressMessages({ library(sf); library(spdep) })
sf_use_s2(FALSE)
invisible(set.ZeroPolicyOption(TRUE))
options(warn = -1)

expected <- function(name, y, x1, x2) {
  layer <- st_read(paste0(name, ".shp"), quiet = TRUE)
  values <- layer[[y]]
  rows <- list()
  add <- function(setting, key, numbers) {
    rows[[length(rows) + 1]] <<- paste(setting, key, paste(sprintf("%.13g", numbers), collapse = " "), sep = ",")
  }
  queen <- poly2nb(layer)
  # Two features lose their links; or each keeps the links that a rule picks, with unequal weights.
  islands <- droplinks(queen, c(3, 20))
  oneway <- queen
  for (i in seq_along(queen)) oneway[[i]] <- queen[[i]][seq_along(queen[[i]]) == 1 | (i + 2 * queen[[i]]) %% 5 > 0]
  unequal <- lapply(seq_along(oneway), function(i) 1 + (3 * i + oneway[[i]]) %% 4)
  model <- lm(values ~ layer[[x1]] + layer[[x2]])
  classes <- factor(1 + (rank(values, ties.method = "first") - 1) %/% ceiling(length(values) / 3))
  events <- round(values)
  for (graph in c("queen", "islands", "oneway")) {
    nb <- get(graph)
    glist <- if (graph == "oneway") unequal
    for (style in c("U", "W")) {
      setting <- paste0(graph, style)
      w <- nb2listw(nb, glist, style = style)
      tests <- lm.LMtests(model, w, test = c("LMerr", "LMlag", "RLMerr", "RLMlag", "SARMA"))
      add(setting, "lm", unlist(lapply(tests, function(test) c(test$statistic, test$p.value))))
      add(setting, "rate", EBImoran.mc(events, layer[[x1]], w, nsim = 1)$statistic)
      test <- lee.test(values, layer[[x1]], w, alternative = "two.sided")
      add(setting, "lee", c(test$estimate, test$statistic, test$p.value))
      # The moments hold for symmetric matrices, and lee.test leaves this one as it is.
      products <- spdep:::Qmatrix(values, layer[[x1]])
      parts <- spdep:::VarGamma(values, layer[[x1]], listw2mat(w), Q = spdep:::PQquant((products + t(products)) / 2))
      add(setting, "exact", parts$varGammaon + parts$varGammaoff + 2 * parts$varGammaonoff)
      linked <- card(nb) > 0
      add(setting, "LEE", lee(values, layer[[x1]], w, length(values))$localL[linked])
      add(setting, "GEARY", localC(list(values, layer[[x1]], layer[[x2]]), w)[linked])
      # One isolate makes every LOSH of spdep NaN.
      losh <- LOSH.cs(values[linked], if (all(linked)) w else nb2listw(subset(nb, linked), style = style))
      add(setting, "LOSH", losh[, "Hi"])
      add(setting, "LOSH_P", losh[, "Pr()"])
      joins <- joincount.multi(classes, nb2listw(nb, glist, style = if (style == "U") "B" else "W"), zero.policy = TRUE, adjust.n = FALSE)
      for (column in 1:4) add(setting, c("COUNT", "EXPECTED", "VARIANCE", "Z")[column], joins[, column])
    }
  }
  add("rate", "RATE_EB", EBest(events, layer[[x1]])$estmm)
  writeLines(unlist(rows), paste0(name, "-methods.csv"))
}

expected("columbus", "CRIME", "INC", "HOVAL")
expected("sids", "SID79", "BIR79", "NWBIR79")
