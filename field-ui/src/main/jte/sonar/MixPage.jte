@param org.towerlog.ui.sonar.MixPage view
${view.head()}
<section class="card">
  ${view.choices()}
  <p>
    The mix is a line, from tower counts, for the chance of each species on each date. Usually the
    sonar's lengths may move that line within its uncertainty. Taken as exact they may not, so the
    choice of years matters more and the standard errors are smaller.
  </p>
  <p>Nothing was saved. <a href="${view.setup()}">Choose in the setup</a>.</p>
</section>
