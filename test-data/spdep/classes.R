# Writes the breaks that ChoroplethTest expects, from classInt. Run from this directory: Rscript classes.R
rows <- c()
for (source in list(c("columbus", "CRIME"), c("columbus", "HOVAL"), c("sids", "SID79"), c("sids", "BIR79"))) {
  values <- foreign::read.dbf(paste0(source[1], ".dbf"))[[source[2]]]
  for (style in c("quantile", "equal", "fisher", "sd")) {
    for (n in c(3, 5, 7)) {
      classes <- classInt::classIntervals(values, n, style)
      counts <- tabulate(classInt::findCols(classes), length(classes$brks) - 1)
      rows <- c(rows, paste(source[1], source[2], paste0(sub("fisher", "natural", style), ":", n),
        paste(sprintf("%.13g", classes$brks), collapse = " "), paste(counts, collapse = " "), sep = ","))
    }
  }
}
writeLines(rows, "classes.csv")
